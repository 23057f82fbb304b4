package lexstep.export;

import java.util.List;
import lexstep.export.worksheet.Worksheet.Part;

/** Where a worksheet's answer key goes. */
public enum AnswerKeyPlacement {
    /** After the questions, in the same file. */
    WITH,
    WITHOUT,
    ONLY,
    /** Into a second file, so that the first can be handed out as it is. */
    APART;

    /** Returns the parts that each file holds. */
    List<List<Part>> files() {
        return switch (this) {
            case WITH -> List.of(List.of(Part.QUESTIONS, Part.KEY));
            case WITHOUT -> List.of(List.of(Part.QUESTIONS));
            case ONLY -> List.of(List.of(Part.KEY));
            case APART -> List.of(List.of(Part.QUESTIONS), List.of(Part.KEY));
        };
    }
}
