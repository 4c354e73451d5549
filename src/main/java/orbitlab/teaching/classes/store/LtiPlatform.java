package orbitlab.teaching.classes.store;

import java.util.List;

/**
 * A learning platform's registration. Hosted Canvases share one issuer, so it takes the client id too to name one.
 *
 * @param deployments empty if the platform registered itself without naming one, until its first launch does
 * @param audience of our requests for a token, or "" if that is the token's address
 * @param hosts the origins that we may call, besides those of its addresses
 */
public record LtiPlatform(
        String issuer,
        String clientId,
        List<String> deployments,
        String authUrl,
        String tokenUrl,
        String jwksUrl,
        String audience,
        List<String> hosts) {
    public String id() {
        return Secrets.hash(issuer + "\n" + clientId).substring(0, 16);
    }
}
