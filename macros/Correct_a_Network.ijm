// Corrects a network as the Edit Network tool does. The Macro Recorder writes these lines for you.

run("Floppy Networks Macro Extensions");
run("Open Sample Network");
run("Extract Network...", "tables=false");

// Put a hinge into the first link, and take that back.
Ext.getLinkText("source", 0, a);
Ext.getLinkText("target", 0, b);
run("Edit Network", "action=split_link node=" + a + " other=" + b);
run("Undo Network Edit");

// Cut it instead.
run("Edit Network", "action=delete_link node=" + a + " other=" + b);

// Hold only the nodes in the top quarter of the picture.
makeRectangle(0, 0, getWidth(), getHeight() / 4);
run("Set Fixed Nodes...", "rule=selection change=replace");
run("Select None");

run("Floppy Modes...");
