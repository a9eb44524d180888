// Figure 1 of the paper: the modes of a robot arm and of a molecule, mixed by the SVD and
// separated by SND. Each montage shows one set of modes.

run("Generate Network...", "kind=arm");
run("Floppy Modes...", "method=svd montage=4");
run("Floppy Modes...", "method=multiscale refine=false montage=4");

run("Generate Network...", "kind=molecule");
run("Floppy Modes...", "method=svd montage=5");
run("Floppy Modes...", "method=snd refine=false montage=5");

close("Links at a node*");
