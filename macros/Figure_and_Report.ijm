// Measures a pair, reads an extensometer, styles a figure, and saves it with a report.

run("Open Gripped Sample");
selectImage("synthetic-gripped-before.jpg");
run("Measure Link Stretching...", "after=synthetic-gripped-after.jpg tables=false");

run("Extensometer...", "from=4 to=75 tables=false");
run("Floppy Networks Macro Extensions");
Ext.getSummaryValue("gauge_strain", strain);
print("From node 4 to node 75: " + d2s(100 * strain, 1) + "%.");

run("Show Result...", "view=strain color_max=10 line_width=1.5 tables=false");

stem = getDirectory("temp") + "floppy_networks_example";
run("Save Report...", "after=synthetic-gripped-after.jpg tables=false out=[" + stem + "]");
print("The report is " + stem + ".html");
