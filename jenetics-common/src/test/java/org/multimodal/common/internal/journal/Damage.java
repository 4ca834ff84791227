package org.multimodal.common.internal.journal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;

/** Spoils a file at random. */
final class Damage {
    private static final byte[] TRICKY = ",;\t\n\r\"#.-e0 \0ÿ".getBytes(StandardCharsets.ISO_8859_1);

    private Damage() {}

    /** Cuts it short, or drops, changes or adds a few bytes. */
    static byte[] of(byte[] original, Random random) {
        int from = random.nextInt(original.length);
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(original, from);
        }
        int to = Math.min(original.length, from + random.nextInt(3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(original, 0, from);
        random.ints(random.nextInt(3), 0, TRICKY.length).forEach(k -> out.write(TRICKY[k]));
        out.write(original, to, original.length - to);
        return out.toByteArray();
    }
}
