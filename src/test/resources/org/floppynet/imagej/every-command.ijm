// Runs every command that needs no window, and prints a fact about each result.
folder = getArgument();
run("Floppy Networks Macro Extensions");

function report(name, key) {
    Ext.getSummaryText(key, value);
    print("result " + name + " " + key + "=" + value);
}

run("Open Sample Network");
run("Extract Network...");
report("extract", "links");
run("Edit Network", "action=add_node x=20 y=30");
report("edit", "nodes");
run("Undo Network Edit");
report("undo", "nodes");
run("Floppy Modes...", "method=svd");
report("modes", "modes");
run("Globality Map...", "repeats=5");
report("globality", "repeats");
run("Predict Link Loads...", "repeats=5 out=[" + folder + "loads]");
Ext.getLinkValue("loaded", 0, loaded);
print("result loads " + loaded + " " + File.exists(folder + "loads.png"));
run("Measure Link Stretching...", "after=synthetic-after.jpg");
Ext.getLinkValue("strain", 0, strain);
print("result stretch " + strain);
run("Compare Loads with Stretching...", "after=synthetic-after.jpg repeats=5");
report("compare", "matching_ratio");
run("Set Fixed Nodes...", "rule=top_bottom");
report("fix", "fixed");

run("Generate Network...", "kind=lattice columns=5 rows=5");
report("generate", "links");
run("Simulate Network Deformation...", "load=shear strain=0.05");
report("simulate", "energy");
run("Rigidify Network...", "count=3");
report("rigidify", "count");
File.makeDirectory(folder + "nets");
run("Export Network...", "file=[" + folder + "nets/a b.graphml]");
run("Import Network...", "file=[" + folder + "nets/a b.graphml]");
report("import", "links");
run("Generate Network...", "kind=arm");
run("Reach Target with Modes...");
report("reach", "nodes");
run("Batch Analyze Networks...", "folder=[" + folder + "nets] command=modes");
report("batch", "modes");
print("result end");
