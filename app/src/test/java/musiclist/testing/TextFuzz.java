package musiclist.testing;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Seeded mutations of a text. The system property {@code ml.fuzz.seconds} keeps each test going for that long. */
public final class TextFuzz {
    private static final int QUICK_ROUNDS = 1500;
    private static final String MARKS = "\"'\\;#=:[]()-_.,/> \t\r\n\0019dtsx?é\u00A0\uFEFF日\u0130";

    private TextFuzz() {}

    /** Hands mutations of the samples to a check, and names the input on which that fails. */
    public static void run(Consumer<String> check, String... samples) {
        Random random = new Random(1);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("ml.fuzz.seconds", 0));
        int round = 0;
        for (; round < QUICK_ROUNDS || System.nanoTime() < end; round++) {
            String input = mutate(samples[round % samples.length], random);
            try {
                check.accept(input);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("failed on <" + input + ">", e);
            }
        }
        if (round > QUICK_ROUNDS) {
            System.out.println("fuzzed " + round + " inputs");
        }
    }

    private static String mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(8));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(at, text.substring(at, end).repeat(random.nextInt(12)));
                case 2 -> text.insert(at, (char) random.nextInt(256));
                default -> text.insert(at, MARKS.charAt(random.nextInt(MARKS.length())));
            }
        }
        return text.toString();
    }
}
