package orbitlab.teaching.classes.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Makes, hashes and compares secrets. */
public final class Secrets {
    private static final int BYTES = 20;

    /** No two of these look alike on a projector. */
    private static final String CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 160 random bits, which are safe in a link. */
    public static String make() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String code() {
        return RANDOM.ints(6, 0, CODE_LETTERS.length())
                .mapToObj(i -> CODE_LETTERS.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    public static String hash(String secret) {
        return HexFormat.of().formatHex(digest(secret));
    }

    /** Encrypts a secret with a key that is used for nothing else, or decrypts it again. Both come from {@link #make}. */
    static String xor(String secret, String key) {
        byte[] bytes = HexFormat.of().parseHex(secret);
        byte[] pad = digest("pad " + key);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= pad[i];
        }
        return HexFormat.of().formatHex(bytes);
    }

    /** Compares in constant time. Nothing matches "". */
    public static boolean same(String given, String secret) {
        return MessageDigest.isEqual(digest(given), digest(secret)) && !secret.isEmpty();
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
