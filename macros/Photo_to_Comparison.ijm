// The main job: predict which links bear load, measure how they stretched, and compare.
// For your own pictures, open them in place of the synthetic sample and change the titles.

run("Open Sample Network");
selectImage("synthetic-before.jpg");

run("Extract Network...");
run("Floppy Modes...", "method=snd");
run("Globality Map...");
run("Predict Link Loads...", "threshold=12");
run("Measure Link Stretching...", "after=synthetic-after.jpg");
run("Compare Loads with Stretching...", "after=synthetic-after.jpg");
