package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.Secrets;

/** Checks the token of a launch. Each check has a refusal of its own, so that an administrator learns which one failed. */
final class LaunchVerifier {
    private static final int CLOCK_SKEW_SECONDS = 30;

    /** An unknown key makes us fetch the platform's keys again, but no more often than this. */
    private static final int LEAST_REFETCH_MILLIS = 1000;

    private final PlatformRepository platforms;
    private final PlatformHttp http;
    private final Cache<LtiPlatform, JWKSource<SecurityContext>> keys =
            Caffeine.newBuilder().maximumSize(100).build();

    LaunchVerifier(PlatformRepository platforms, PlatformHttp http) {
        this.platforms = platforms;
        this.http = http;
    }

    LtiLaunch verify(LtiPlatform platform, String token, String nonce) {
        JWTClaimsSet claims = signed(platform, token);
        var launch = new LtiLaunch(platform, Json.readOrMissing(claims.toString()));
        JsonNode all = launch.claims();
        long now = Instant.now().getEpochSecond();
        List<String> audience = claims.getAudience();
        require(platform.issuer().equals(claims.getIssuer()), "issuer");
        require(
                audience.contains(platform.clientId())
                        && (all.has("azp")
                                ? all.path("azp").asText().equals(platform.clientId())
                                : audience.size() == 1),
                "audience");
        require(
                all.path("exp").asLong() > now - CLOCK_SKEW_SECONDS
                        && Math.max(all.path("iat").asLong(), all.path("nbf").asLong()) < now + 10 * CLOCK_SKEW_SECONDS,
                "expired");
        require(Secrets.same(all.path("nonce").asText(), nonce), "nonce");
        require(
                launch.claim("version").asText().equals(LtiNames.VERSION)
                        && (launch.isDeepLink()
                                || (launch.claim("message_type").asText().equals(LtiNames.RESOURCE_LINK)
                                        && !launch.linkId().isEmpty())),
                "kind");
        String deployment = launch.deployment();
        if (!platform.deployments().contains(deployment)
                && (deployment.isEmpty()
                        || !platform.deployments().isEmpty()
                        || !platforms.adoptDeployment(platform, deployment))) {
            throw refusal("deployment", deployment);
        }
        return launch;
    }

    static Refusal refusal(String cause, Object... arguments) {
        return new Refusal(401, "", Message.of("lti.refused." + cause, arguments));
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw refusal(cause);
        }
    }

    private JWTClaimsSet signed(LtiPlatform platform, String token) {
        var processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(
                new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, keys.get(platform, this::keySource)));
        processor.setJWTClaimsSetVerifier(null);
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            require(JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm()), "algorithm");
            return processor.process(jwt, null);
        } catch (ParseException e) {
            throw refusal("algorithm");
        } catch (KeySourceException e) {
            Message cause = e.getCause() != null && e.getCause().getCause() instanceof Refusal call
                    ? call.detail()
                    : Message.EMPTY;
            throw new Refusal(
                    401,
                    "",
                    Message.of("lti.refused.no-keys", platform.jwksUrl()).then(cause));
        } catch (BadJOSEException | JOSEException e) {
            throw refusal("signature");
        }
    }

    private JWKSource<SecurityContext> keySource(LtiPlatform platform) {
        URI address = PlatformUrls.callable(platform, platform.jwksUrl());
        try {
            return JWKSourceBuilder.create(address.toURL(), url -> fetch(address))
                    .refreshAheadCache(false)
                    .rateLimited(LEAST_REFETCH_MILLIS)
                    .build();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Resource fetch(URI address) throws IOException {
        try {
            PlatformHttp.Answer answer = http.send(PlatformHttp.request(address, "application/json", ""));
            if (!answer.succeeded()) {
                throw new Refusal(502, "", Message.of("lti.call.status", answer.status()));
            }
            return new Resource(answer.body(), "application/json");
        } catch (Refusal refusal) {
            throw new IOException(refusal);
        }
    }
}
