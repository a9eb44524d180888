// Figure 4 of the paper: stiffening a lattice by the MS protocol and by random links.
// Change the seed for other networks.
seed = 1;

// b to e: one link in a 5 x 5 lattice, against the median of five random ones.
run("Generate Network...", "kind=lattice columns=5 rows=5 share=0.7 seed=" + seed);
run("Rigidify Network...", "protocol=ms count=1 runs=5 seed=" + seed);

// g: a 7 x 7 lattice grows from 20% of its links to all, ten times by each protocol.
run("Generate Network...", "kind=lattice columns=7 rows=7 share=0.2 seed=" + seed);
run("Rigidify Network...", "protocol=ms count=0 runs=10 seed=" + seed);

close("Links at a node*");
