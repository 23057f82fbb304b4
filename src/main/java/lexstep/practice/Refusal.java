package lexstep.practice;

/** Says, in a sentence for the student, why the page does not do what was asked. */
final class Refusal extends RuntimeException {
    Refusal(String sentence) {
        super(sentence);
    }
}
