// Reads results with Ext functions. Each puts its answer into its last arguments.
// Rows count from 0, and columns have the names of the results tables.

run("Floppy Networks Macro Extensions");
run("Open Sample Network");

run("Floppy Modes...", "tables=false");
Ext.getNetworkCounts(nodes, links, fixed);
Ext.getSummaryValue("modes", modes);
print(nodes + " nodes (" + fixed + " fixed), " + links + " links, " + modes + " floppy modes");

run("Measure Link Stretching...", "after=synthetic-after.jpg tables=false");
strains = newArray(0);
Ext.getLinkColumn("strain", strains);
most = 0;
for (i = 1; i < links; i++)
    if (strains[i] > strains[most] || isNaN(strains[most]))
        most = i;

Ext.getLinkText("source", most, from);
Ext.getLinkText("target", most, to);
Ext.getLinkValue("length", most, length);
Ext.getSummaryText("unit", unit);
print("Link " + from + "-" + to + " (" + length + " " + unit + ") stretched most: " + strains[most]);
