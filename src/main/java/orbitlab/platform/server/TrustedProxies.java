package orbitlab.platform.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.util.InetAddressSet;

/** The proxies whose X-Forwarded-For header is believed. */
public final class TrustedProxies {
    public static final TrustedProxies NONE = new TrustedProxies("");

    /** Only these are given to InetAddress, which would look any other text up in the DNS. */
    private static final Pattern LITERAL =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}|\\[?[0-9A-Fa-f]*:[0-9A-Fa-f:.]+]?");

    private final InetAddressSet addresses = new InetAddressSet();

    /** Reads addresses and ranges such as 10.0.0.0/8, with commas between them. */
    public TrustedProxies(String list) {
        for (String item :
                list.isBlank() ? List.<String>of() : List.of(list.strip().split("\\s*,\\s*", -1))) {
            String problem = "--trusted-proxy must list addresses such as 127.0.0.1 or 10.0.0.0/8, not " + item + ".";
            if (parse(item.replaceFirst("/\\d{1,3}$", "")).isEmpty()) {
                throw new IllegalArgumentException(problem);
            }
            try {
                addresses.add(item);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(problem, e);
            }
        }
    }

    /** The visitor's address: the last one on the way here that is no trusted proxy's. Anything before it could be made up. */
    String client(String peer, List<String> forwardedFor) {
        List<String> hops = forwardedFor.stream()
                .flatMap(header -> Stream.of(header.split(",", -1)))
                .map(String::strip)
                .toList();
        String client = peer;
        for (int i = hops.size() - 1;
                i >= 0
                        && !addresses.isEmpty()
                        && parse(client).filter(addresses).isPresent();
                i--) {
            // Some proxies add the visitor's port, which changes with each connection.
            client = hops.get(i).replaceFirst("^([\\d.]+|\\[.*]):\\d+$", "$1");
        }
        return client;
    }

    static Optional<InetAddress> parse(String literal) {
        try {
            return LITERAL.matcher(literal).matches() ? Optional.of(InetAddress.getByName(literal)) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }
}
