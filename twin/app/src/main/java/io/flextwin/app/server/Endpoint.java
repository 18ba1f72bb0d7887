package io.flextwin.app.server;

import io.flextwin.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Where a server listens. */
public record Endpoint(InetAddress address, int port) {
    private static final int HIGHEST_PORT = 65_535;

    public static Endpoint of(String host, int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInputException("port " + port + " is not between 0 and " + HIGHEST_PORT);
        }
        try {
            return new Endpoint(InetAddress.getAllByName(host)[0], port);
        } catch (UnknownHostException e) {
            throw new BadInputException("unknown host '" + host + "'", e);
        }
    }

    /** Binds for a moment, to fail early and clearly if that cannot be done, and to turn port 0 into a free one. */
    public Endpoint probe(String server) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return withPort(socket.getLocalPort());
        } catch (IOException e) {
            throw cannotListen(server, e);
        }
    }

    public BadInputException cannotListen(String server, Throwable cause) {
        return new BadInputException(
                "the " + server + " cannot listen on port " + port + " of " + address.getHostAddress() + ": "
                        + cause.getMessage(),
                cause);
    }

    Endpoint withPort(int other) {
        return new Endpoint(address, other);
    }

    /** Where clients are to connect: a wildcard gives way to this machine's own address. */
    public Endpoint advertised() {
        if (!address.isAnyLocalAddress()) {
            return this;
        }
        try {
            return new Endpoint(InetAddress.getLocalHost(), port);
        } catch (UnknownHostException e) {
            return new Endpoint(InetAddress.getLoopbackAddress(), port);
        }
    }

    public String hostAndPort() {
        String host = address.getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
