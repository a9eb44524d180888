// Follows a network through a film, and prints the strain between the grips in its last frame.
// The synthetic sample is saved as a folder of two frames first. For a film, give "file=[/data/pull.mp4]".

folder = getDirectory("temp") + "floppy_networks_frames" + File.separator;
File.makeDirectory(folder);
run("Open Gripped Sample");
stages = newArray("before", "after");
for (i = 0; i < stages.length; i++) {
    selectImage("synthetic-gripped-" + stages[i] + ".jpg");
    saveAs("Tiff", folder + "frame" + (i + 1));
    close();
}

run("Open Film...", "folder=[" + folder + "]");
run("Measure Link Stretching...", "every=1");
run("Floppy Networks Macro Extensions");
Ext.getSummaryValue("grip_strain", strain);
print("The grips moved apart by " + d2s(100 * strain, 1) + "%.");
