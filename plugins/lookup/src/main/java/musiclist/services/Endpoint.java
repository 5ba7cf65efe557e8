package musiclist.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import musiclist.api.LookupContext;

/**
 * A service's address and credentials, as the environment of one command gives them.
 *
 * @param name what messages call it
 * @param base where its paths start, without a closing slash
 * @param headers the User-Agent and any authorization
 * @param secret what no message may show; empty if there is none
 */
record Endpoint(String name, URI base, Map<String, String> headers, String secret) {
    /** Returns the address that a variable gives, for a mirror, or else the usual one. */
    static URI address(LookupContext context, String variable, String usual) throws IOException {
        try {
            URI address = new URI(context.variable(variable).orElse(usual).replaceFirst("/+$", ""));
            if (address.getHost() != null
                    && String.valueOf(address.getScheme()).matches("https?")
                    && address.getQuery() == null
                    && address.getPort() <= 0xFFFF) {
                return address;
            }
            throw new URISyntaxException(variable, "not a web address");
        } catch (URISyntaxException e) {
            throw new IOException(variable + " must be an address such as " + usual, e);
        }
    }

    /** Returns a variable that goes into a header. The HTTP client would quote a bad one in its exception. */
    static Optional<String> headerValue(LookupContext context, String variable) throws IOException {
        Optional<String> value = context.variable(variable);
        if (value.isPresent() && !value.get().matches("[ -~]+")) {
            throw new IOException(variable + " may hold only ASCII letters, digits and punctuation");
        }
        return value;
    }

    /** Takes a path, and the names and values of its parameters in turn. */
    URI uri(String path, String... parameters) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (int at = 0; at < parameters.length; at += 2) {
            if (!parameters[at + 1].isEmpty()) {
                query.add(parameters[at] + "=" + URLEncoder.encode(parameters[at + 1], UTF_8));
            }
        }
        return URI.create(base + path + query);
    }

    boolean isSameOrigin(URI address) {
        return base.getScheme().equals(address.getScheme())
                && base.getRawAuthority().equals(address.getRawAuthority());
    }

    /** Returns a failure whose text, which may quote the service, is without the secret. */
    IOException failure(String text) {
        return new IOException(hide(text));
    }

    String hide(String text) {
        return secret.isEmpty() ? text : text.replace(secret, "[token]");
    }

    IOException malformed() {
        return failure(name + " sent a reply that is not in its usual form. Try again later.");
    }

    @Override
    public String toString() {
        return name;
    }
}
