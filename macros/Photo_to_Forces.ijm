// From one photo to forces in newtons, and the prediction against the measurement.
// The synthetic sample is rubber of 1 MPa, 5 mm thick, at 7.885 pixels per mm.

run("Open Gripped Sample");
selectImage("synthetic-gripped-before.jpg");
run("Extract Network...", "pixels_per_mm=7.885 tables=false");

run("Simulate Network Deformation...", "model=solid young=1 thickness=5 strain=0.12 tables=false");
run("Floppy Networks Macro Extensions");
Ext.getSummaryValue("grip_force", force);
print("A pull of 12% takes " + d2s(force, 2) + " N.");

// With no load given, the model follows the grips' measured motion.
run("Compare Loads with Stretching...", "after=synthetic-gripped-after.jpg method=solid pixels_per_mm=7.885");
Ext.getSummaryValue("strain_r2", explained);
print("The model explains " + d2s(100 * explained, 0) + "% of the strains' variance.");
