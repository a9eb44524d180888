// Reads results with Ext functions. Each puts its answer into its last arguments.
// Rows count from 0, and columns have the names of the results tables.

run("Floppy Networks Macro Extensions");
run("Open Sample Network");

run("Floppy Modes...", "tables=false");
Ext.getNetworkCounts(nodes, links, fixed);
Ext.getSummaryValue("modes", modes);
print(nodes + " nodes (" + fixed + " fixed), " + links + " links, " + modes + " floppy modes");

run("Measure Link Stretching...", "after=synthetic-after.jpg tables=false");
most = 0;
largest = -1;
for (i = 0; i < links; i++) {
    // A link that was not found has the strain NaN, which is never larger.
    Ext.getLinkValue("strain", i, strain);
    if (strain > largest) {
        largest = strain;
        most = i;
    }
}

Ext.getLinkText("source", most, from);
Ext.getLinkText("target", most, to);
Ext.getLinkValue("length", most, length);
Ext.getSummaryText("unit", unit);
print("Link " + from + "-" + to + " (" + length + " " + unit + ") stretched most: " + largest);
