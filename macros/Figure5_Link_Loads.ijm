// Figure 5 of the paper: the links that globality predicts to bear load, against a simulation.
// For the experiment of panels g to k, see Photo_to_Comparison.ijm.
packing = "kind=packing seed=1";
run("Floppy Networks Macro Extensions");

// a to e: each panel is the same network on an image of its own.
run("Generate Network...", packing);
run("Globality Map...", "repeats=100");
run("Generate Network...", packing);
run("Predict Link Loads...", "method=globality threshold=12");
run("Generate Network...", packing);
run("Simulate Network Deformation...", "load=stretch strain=0.1");

// j, k: the matching ratio at each threshold, beside that of always guessing the commoner class.
run("Generate Network...", packing);
run("Compare Loads with Stretching...", "after=none stretching=simulated load=stretch strain=0.1");
Ext.getSummaryValue("matching_ratio", best);
print("The best matching ratio is " + d2s(100 * best, 1) + "% (paper: 93.2%).");

close("Links at a node*");
