package lexstep.ui.exporting;

import lexstep.export.ExportFormat;

/** How the dialog describes a format. */
record FormatDescription(String title, String hint) {
    static FormatDescription of(ExportFormat format) {
        return switch (format) {
            case PNG -> new FormatDescription("PNG pictures", "A file for each step.");
            case SVG -> new FormatDescription("SVG pictures", "A file for each step, with real text.");
            case PDF -> new FormatDescription("PDF slides", "A slide for each step, with bookmarks.");
            case PPTX -> new FormatDescription("PowerPoint slides", "A slide for each step, which you can edit.");
            case TIKZ -> new FormatDescription("LaTeX figures (TikZ)", "A figure for each step, and Beamer slides.");
            case GIF -> new FormatDescription("GIF animation", "The run in motion, for a course page.");
            case HTML -> new FormatDescription("Web page", "Plays offline, also on a phone.");
            case PRACTICE -> new FormatDescription("Practice page", "Students run their own graphs in a browser.");
            case WORKSHEET -> new FormatDescription("Worksheet (PDF)", "Tables to fill in. The key is a second file.");
            case TABLE -> new FormatDescription("Trace table", "Save it as PDF, LaTeX, Markdown or CSV.");
        };
    }
}
