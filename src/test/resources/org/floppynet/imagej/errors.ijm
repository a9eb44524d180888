// Each attempt is a macro of its own, which its error must stop.
function attempt(code) {
    eval(code + " print('went on');");
}

attempt("run('Floppy Modes...');");
attempt("newImage('blank', '8-bit white', 300, 200, 1); run('Extract Network...');");
sample = "run('Open Sample Network'); ";
attempt(sample + "run('Predict Link Loads...', 'treshold=3');");
attempt(sample + "run('Globality Map...', 'repeats=many');");
attempt(sample + "run('Measure Link Stretching...', 'after=missing');");
attempt("setBatchMode(true); newImage('other', '8-bit random', 800, 600, 1); " + sample
    + "run('Measure Link Stretching...', 'after=other');");
attempt("run('Floppy Networks Macro Extensions'); run('Generate Network...'); "
    + "Ext.getLinkValue('stain', 0, value);");
print("all tried");
