package lexstep.homework.setting;

import lexstep.export.PictureSize;

/** The paper that the sheets and keys are laid out for. */
public enum PaperSize {
    A4,
    LETTER;

    /** Returns "A4" or "Letter". */
    public String title() {
        return pixels().toString();
    }

    PictureSize pixels() {
        return PictureSize.parse(name());
    }
}
