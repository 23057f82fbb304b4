package lexstep.homework.setting;

/** Turns numbers and texts into numbers that look random, and that are the same on every computer. */
final class Hashes {
    private Hashes() {}

    /** Makes every bit of the result depend on every bit of the value. The constants are those of SplitMix64. */
    static long scramble(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    static long of(long seed, String text) {
        return text.chars().asLongStream().reduce(scramble(seed + 1), (hash, letter) -> scramble(hash + letter));
    }
}
