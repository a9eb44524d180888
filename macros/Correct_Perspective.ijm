// Corrects both pictures of a pair in the same way, and measures the copies in millimetres.
// The synthetic sample is squeezed first, as a camera that looks down on it would see it.
// With your own pictures, give the corners of a rectangle of known size,
// or a picture of a checkerboard: "board=[/data/board.jpg] square=10".

run("Open Gripped Sample");
rectangle = "corners=0,0;850,0;850,520;0,520 width=170 height=130";

stages = newArray("after", "before");
for (i = 0; i < stages.length; i++) {
    selectImage("synthetic-gripped-" + stages[i] + ".jpg");
    run("Size...", "width=850 height=520 average interpolation=Bilinear");
    run("Correct Perspective...", rectangle);
}

run("Measure Link Stretching...", "after=[synthetic-gripped-after corrected]");
run("Floppy Networks Macro Extensions");
Ext.getSummaryValue("grip_strain", strain);
print("The grips moved apart by " + d2s(100 * strain, 1) + "%.");
