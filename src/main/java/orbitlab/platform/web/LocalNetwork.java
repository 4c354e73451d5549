package orbitlab.platform.web;

import java.util.List;

/** Whether other devices may reach a server that runs on a teacher's own computer, and where. */
public interface LocalNetwork {
    /** Who has come by the network. */
    enum Arrival {
        NOBODY,
        /** Only this computer itself, which says nothing about a firewall. */
        THIS_COMPUTER,
        ANOTHER_DEVICE
    }

    /** Whether the server was told to listen on a network from the start, so that it cannot be closed here. */
    boolean isAlwaysOpen();

    boolean isOpen();

    void setOpen(boolean wanted);

    /** Follows the computer onto another network. */
    void refresh();

    /** The site's root for other devices, with no slash at the end: the public address, or else one for each network. */
    List<String> addresses();

    Arrival arrival();
}
