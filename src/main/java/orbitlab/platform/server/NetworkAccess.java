package orbitlab.platform.server;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import orbitlab.platform.web.LocalNetwork;
import orbitlab.platform.web.Site;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;

/**
 * In desktop mode, lets other devices in while the server runs, and notices when the first one arrives. Until then the
 * server listens on this computer alone, so a firewall asks its question only when the teacher expects it.
 */
public final class NetworkAccess implements LocalNetwork {
    /** Each address takes one of the server's threads. */
    private static final int MOST_ADDRESSES = 4;

    /** Adapters of virtual machines, containers and VPNs, which no phone is on. */
    private static final Pattern VIRTUAL = Pattern.compile(
            "(?i).*(docker|virbr|veth|vmnet|vbox|virtual|vpn|wsl).*|(br-|bridge|u?tun|tap|wg|tailscale).*");

    private static final Pattern PHONE = Pattern.compile("Mobi|Android|iPad");

    private final boolean desktop;
    private final Map<String, ServerConnector> listeners = new ConcurrentSkipListMap<>();
    private volatile @Nullable Attached attached;
    private volatile List<String> hosts = List.of();
    private volatile boolean open;
    private volatile Arrival arrival = Arrival.NOBODY;

    private record Attached(org.eclipse.jetty.server.Server jetty, Address address) {}

    public NetworkAccess(boolean desktop) {
        this.desktop = desktop;
    }

    /** This computer's addresses on its networks, with the likeliest to be the classroom's first. */
    static List<String> ownAddresses() {
        try {
            return NetworkInterface.networkInterfaces()
                    .sorted(Comparator.comparing(
                            it -> VIRTUAL.matcher(it.getDisplayName()).matches()))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(it -> it instanceof Inet4Address && !it.isLoopbackAddress() && !it.isLinkLocalAddress())
                    .map(InetAddress::getHostAddress)
                    .toList();
        } catch (SocketException e) {
            return List.of();
        }
    }

    @Override
    public boolean isAlwaysOpen() {
        return !Site.isLocal(server().address.local()) || server().address.everywhere();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void setOpen(boolean wanted) {
        open = wanted || isAlwaysOpen();
        arrival = open ? arrival : Arrival.NOBODY;
        refresh();
    }

    @Override
    public synchronized void refresh() {
        Address address = server().address;
        boolean oneHost = isAlwaysOpen() && !address.everywhere();
        List<String> found = oneHost
                ? List.of(address.host())
                : ownAddresses().stream().limit(MOST_ADDRESSES).toList();
        boolean listening = open && !isAlwaysOpen();
        List.copyOf(listeners.keySet()).stream()
                .filter(host -> !listening || !found.contains(host))
                .forEach(this::stopListening);
        hosts = found.stream()
                .filter(host -> !listening || listeners.containsKey(host) || listen(host))
                .toList();
    }

    @Override
    public List<String> addresses() {
        Address address = server().address;
        return address.publicUrl().isEmpty()
                ? hosts.stream()
                        .map(host -> address.url(host).replaceFirst("/$", ""))
                        .toList()
                : List.of(address.publicUrl());
    }

    @Override
    public Arrival arrival() {
        return arrival;
    }

    boolean isDesktop() {
        return desktop && attached != null;
    }

    void attach(org.eclipse.jetty.server.Server jetty, Address address) {
        if (desktop) {
            attached = new Attached(jetty, address);
            setOpen(false);
        }
    }

    /** The address is only compared, and is not kept. */
    void noteVisit(String ip, String userAgent) {
        if (open
                && arrival != Arrival.ANOTHER_DEVICE
                && TrustedProxies.parse(ip)
                        .filter(InetAddress::isLoopbackAddress)
                        .isEmpty()) {
            arrival = hosts.contains(ip) && !PHONE.matcher(userAgent).find()
                    ? Arrival.THIS_COMPUTER
                    : Arrival.ANOTHER_DEVICE;
        }
    }

    private boolean listen(String host) {
        var jetty = server().jetty;
        HttpConfiguration usual = jetty.getConnectors()[0]
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration();
        var listener = new ServerConnector(jetty, 0, 1, new HttpConnectionFactory(usual));
        listener.setHost(host);
        listener.setPort(server().address.port());
        listeners.put(host, listener);
        jetty.addConnector(listener);
        try {
            listener.start();
            return true;
        } catch (Exception cannotBind) {
            stopListening(host);
            return false;
        }
    }

    private void stopListening(String host) {
        ServerConnector listener = listeners.remove(host);
        LifeCycle.stop(listener);
        server().jetty.removeConnector(listener);
    }

    private Attached server() {
        return Objects.requireNonNull(attached);
    }
}
