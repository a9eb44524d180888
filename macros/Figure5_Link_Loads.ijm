// Figure 5 of the paper: the links that globality predicts to bear load, against a simulation.
// For the experiment of panels g to k, see Photo_to_Comparison.ijm.
seed = 1;
run("Floppy Networks Macro Extensions");

// a to e: each panel is the same network on an image of its own.
packing = "kind=packing seed=" + seed;
run("Generate Network...", packing);
run("Globality Map...", "repeats=100");
run("Generate Network...", packing);
run("Predict Link Loads...", "method=globality threshold=12");
loaded = linkColumn("loaded");
run("Generate Network...", packing);
run("Simulate Network Deformation...", "load=stretch strain=0.1");
extension = linkColumn("extension");
Ext.getSummaryValue("area", area);
diameter = 2 * sqrt(area / PI);

close("Links at a node*");

// j: the matching ratio at each threshold, beside that of always guessing the commoner class.
count = loaded.length;
stretching = newArray(count);
for (link = 0; link < count; link++)
    stretching[link] = abs(extension[link]) / diameter;
thresholds = Array.sort(Array.copy(stretching));
matching = newArray(count);
guessing = newArray(count);
for (i = 0; i < count; i++) {
    for (link = 0; link < count; link++) {
        more = stretching[link] > thresholds[i];
        if (more == loaded[link]) matching[i] += 1 / count;
        guessing[i] += more / count;
    }
    guessing[i] = maxOf(guessing[i], 1 - guessing[i]);
}
Plot.create("Matching ratio", "Threshold (extension / diameter)", "Matching ratio");
Plot.setColor("gray");
Plot.add("line", thresholds, guessing);
Plot.setColor("#D55E00");
Plot.add("line", thresholds, matching);
Plot.setLegend("guessing the commoner class\nprediction");
Plot.setLimits(0, thresholds[count - 1], 0, 1);
Plot.show();
Array.getStatistics(matching, worst, best);
print("The best matching ratio is " + d2s(100 * best, 1) + "% (paper: 93.2%).");

function linkColumn(name) {
    Ext.getNetworkCounts(nodes, links, fixed);
    values = newArray(links);
    for (row = 0; row < links; row++) {
        Ext.getLinkValue(name, row, value);
        values[row] = value;
    }
    return values;
}
