// Figure 2 of the paper: SND's modes are smaller than the SVD's (P), and fewer of them move
// each node (Q). Change the seed for other networks.
seed = 1;

// a to c: a 4 x 4 lattice, with P over 100 orders of the matrix's rows.
run("Generate Network...", "kind=lattice columns=4 rows=4 share=0.7 boundary=bottom seed=" + seed);
run("Floppy Modes...", "method=svd montage=4");
run("Floppy Modes...", "method=snd refine=false montage=4 shuffles=100");

// d to f: a larger network, with its floppy regions and Q.
run("Generate Network...", "kind=packing seed=" + seed);
run("Floppy Modes...", "method=multiscale refine=false show=modules shuffles=10");

close("Links at a node*");
