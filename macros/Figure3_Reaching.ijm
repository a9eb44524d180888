// Figure 3 of the paper: reaching with modes. More trials give smoother plots.
seed = 1;
trials = 25;
run("Floppy Networks Macro Extensions");

// a to c: the arm pinches random targets. See the two plots of the mean activation.
run("Generate Network...", "kind=arm");
run("Reach Target with Modes...", "pace=speed trials=" + trials + " seed=" + seed);

// d, e: random nodes of a random network reach random targets. The share of cheaper reaches
// differs much from one network to the next: try other seeds.
run("Generate Network...", "kind=packing seed=" + seed);
run("Reach Target with Modes...", "animate=false trials=" + trials + " seed=" + seed);
Ext.getSummaryValue("cheaper_share", share);
print("On this network SND was cheaper in " + d2s(100 * share, 1) + "% of reaches (paper: 83.2%).");

close("Links at a node*");
