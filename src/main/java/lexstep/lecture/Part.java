package lexstep.lecture;

/** One part of a lecture: a text page or a run. */
public sealed interface Part permits TextPart, RunPart {
    /** Returns the name of the part in bookmarks and lists. */
    String title();

    /** Returns the private notes on the whole part, which the room never sees. */
    String speakerNotes();

    Part withSpeakerNotes(String other);
}
