folder = getArgument();
run("Floppy Networks Macro Extensions");
run("Open Sample Network");
getRawStatistics(count, meanBefore);
makeOval(10, 10, 40, 40);
Roi.setName("mine");
Overlay.addSelection;
run("Select None");

run("Predict Link Loads...");
size = Overlay.size;
run("Floppy Modes...");
run("Globality Map...");
run("Predict Link Loads...");
replaced = size > 100 && size == Overlay.size;
run("Measure Link Stretching...");

getRawStatistics(count, meanAfter);
print("pixels unchanged " + (meanBefore == meanAfter));
Overlay.activateSelection(0);
print("own ROIs " + (Roi.getName == "mine"));
run("Select None");
print("overlay replaced " + replaced);

function largestStrain() {
    Ext.getNetworkCounts(nodes, links, fixed);
    most = -1;
    for (i = 0; i < links; i++) {
        Ext.getLinkValue("strain", i, strain);
        if (strain > most)
            most = strain;
    }
    return most;
}
most = largestStrain();
print("strain is plausible " + (most > 0.03 && most < 0.5));

size = Overlay.size;
saveAs("Tiff", folder + "saved [1].tif");
close("*");
open(folder + "saved [1].tif");
print("same after TIFF " + (size == Overlay.size && most == largestStrain()));

Ext.getNetworkCounts(nodes, links, fixed);
run("Send Network to ROI Manager...");
print("ROIs sent " + (roiManager("count") == nodes + links));

run("Flip Horizontally");
run("Floppy Modes...");
print("used after flip");
