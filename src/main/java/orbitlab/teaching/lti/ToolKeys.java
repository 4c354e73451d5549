package orbitlab.teaching.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.web.Query;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.Secrets;

/** Signs what we send to a platform, and what we give a browser to bring back. */
@SuppressWarnings("JavaUtilDate") // Nimbus takes its times as dates.
record ToolKeys(PlatformRepository store) {
    private static final Duration MESSAGE_AGE = Duration.ofMinutes(5);

    /** The public halves of our key, and of the one before it. */
    Map<String, Object> published() {
        return new JWKSet(List.<JWK>copyOf(keys())).toJSONObject(true);
    }

    void rotate() {
        try {
            store.addKey(new RSAKeyGenerator(2048)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate()
                    .toJSONString());
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A short-lived message to a platform, from us as its client. */
    String sign(LtiPlatform platform, String audience, Map<String, Object> more) {
        Instant now = Instant.now();
        var claims = new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .audience(audience)
                .jwtID(Secrets.make())
                .issueTime(Date.from(now.minusSeconds(5)))
                .expirationTime(Date.from(now.plus(MESSAGE_AGE)));
        more.forEach(claims::claim);
        RSAKey key = keys().get(0);
        var message = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                claims.build());
        try {
            message.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return message.serialize();
    }

    /** Some values that a browser can read but not change, for one purpose and a limited time. */
    String seal(String purpose, Query values, Duration age) {
        var claims = new JWTClaimsSet.Builder()
                .subject(purpose)
                .claim("values", values.toString())
                .expirationTime(Date.from(Instant.now().plus(age)));
        var sealed = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims.build());
        try {
            sealed.sign(new MACSigner(store.secret()));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return sealed.serialize();
    }

    /** The values, unless they were changed, are for another purpose or have expired. */
    Optional<Query> unseal(String purpose, String text) {
        try {
            SignedJWT sealed = SignedJWT.parse(text);
            JWTClaimsSet claims = sealed.getJWTClaimsSet();
            boolean good = store.database().exists()
                    && sealed.verify(new MACVerifier(store.secret()))
                    && purpose.equals(claims.getSubject())
                    && claims.getExpirationTime().toInstant().isAfter(Instant.now());
            return good ? Optional.of(Query.parse(claims.getStringClaim("values"))) : Optional.empty();
        } catch (ParseException | JOSEException e) {
            return Optional.empty();
        }
    }

    private List<RSAKey> keys() {
        if (store.keys().isEmpty()) {
            makeFirst();
        }
        List<RSAKey> keys = new ArrayList<>();
        for (String jwk : store.keys()) {
            try {
                keys.add(RSAKey.parse(jwk));
            } catch (ParseException e) {
                throw new IllegalStateException(e);
            }
        }
        return keys;
    }

    private synchronized void makeFirst() {
        if (store.keys().isEmpty()) {
            rotate();
        }
    }
}
