// A learning platform for LtiInBrowserTest, on loopback. oidc-provider does its login, launches, registration and tokens.
// It also puts https in front of the tool. Arguments: the tool's port, and a PKCS #12 file whose password is "secret".
import { createPublicKey, generateKeyPairSync, verify } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const SPEC = "https://purl.imsglobal.org/spec/";
const LTI = `${SPEC}lti/claim/`;
const SCORE = `${SPEC}lti-ags/scope/score`;
const TOOL = `${SPEC}lti-tool-configuration`;
const [toolPort, keystore] = process.argv.slice(2);

const front = https.createServer({ pfx: readFileSync(keystore), passphrase: "secret" }, (request, response) => {
  const { url: path, method, headers } = request;
  request.pipe(http.request({ host: "127.0.0.1", port: toolPort, path, method, headers }, (answer) => {
    answer.pipe(response.writeHead(answer.statusCode, answer.headers));
  }).on("error", () => response.destroy()));
});
const server = http.createServer();
await Promise.all([front, server].map((each) => once(each.listen(0, "127.0.0.1"), "listening")));
// To a browser, localhost and 127.0.0.1 are different sites.
const issuer = `http://localhost:${server.address().port}`;

let tool;
const links = [];
const scores = [];

/** The claims of a launch. Its hint is "choose", or the place of a link. */
function launchClaims(user, hint) {
  const common = {
    sub: user,
    name: user === "teacher" ? "The Teacher" : "Zoë <b>Li",
    [`${LTI}version`]: "1.3.0",
    [`${LTI}deployment_id`]: "1",
    [`${LTI}context`]: { id: "7", title: "Mechanics & <i>more" },
    [`${LTI}roles`]: [`http://purl.imsglobal.org/vocab/lis/v2/membership#${user === "teacher" ? "Instructor" : "Learner"}`],
  };
  return hint === "choose"
    ? {
        ...common,
        [`${LTI}message_type`]: "LtiDeepLinkingRequest",
        [`${SPEC}lti-dl/claim/deep_linking_settings`]: { deep_link_return_url: `${issuer}/chosen`, accept_multiple: true },
      }
    : {
        ...common,
        [`${LTI}message_type`]: "LtiResourceLinkRequest",
        [`${LTI}resource_link`]: { id: `link-${hint}` },
        [`${LTI}custom`]: links[hint]?.custom,
        [`${SPEC}lti-ags/claim/endpoint`]: { scope: [SCORE], lineitem: `${issuer}/item?type_id=1` },
      };
}

const provider = new Provider(issuer, {
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
  clients: [{ client_id: "portal", response_types: ["none"], grant_types: [], token_endpoint_auth_method: "none", redirect_uris: [`${issuer}/home`] }],
  features: { devInteractions: { enabled: false }, clientCredentials: { enabled: true }, registration: { enabled: true, initialAccessToken: "invited" } },
  responseTypes: ["id_token", "none"],
  scopes: ["openid", SCORE, `${SPEC}lti-ags/scope/lineitem.readonly`, `${SPEC}lti-nrps/scope/contextmembership.readonly`],
  claims: { openid: Object.keys({ ...launchClaims("", "choose"), ...launchClaims("", "0") }) },
  extraParams: ["lti_message_hint"],
  extraClientMetadata: {
    properties: [TOOL],
    // In LTI, a client lists only the scopes of its services.
    validator(context, key, value, metadata) {
      if (value && !metadata.scope.startsWith("openid")) metadata.scope = `openid ${metadata.scope}`;
    },
  },
  findAccount: (context, accountId) => ({ accountId, claims: () => launchClaims(accountId, context.oidc.params.lti_message_hint) }),
  async loadExistingGrant({ oidc }) {
    const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId });
    grant.addOIDCScope("openid");
    await grant.save();
    return grant;
  },
});
provider.on("registration_create.success", (context, client) => (tool = client.metadata()));

const framing = (address) => `<iframe width="800" height="600" src="${address.replaceAll("&", "&amp;")}"></iframe>`;

/** The claims of a deep link's response, once its signature has been checked. */
async function chosen(jwt) {
  const [header, claims, signature] = jwt.split(".");
  const { kid } = JSON.parse(Buffer.from(header, "base64url"));
  const { keys } = await (await fetch(tool.jwks_uri)).json();
  const key = createPublicKey({ key: keys.find((each) => each.kid === kid), format: "jwk" });
  if (!verify("sha256", Buffer.from(`${header}.${claims}`), key, Buffer.from(signature, "base64url"))) throw new Error("Wrong signature");
  return JSON.parse(Buffer.from(claims, "base64url"));
}

const pages = {
  "/home": () => "<p id=home>Signed in</p>",
  "/admin": (query) =>
    framing(`${query.get("invitation")}&${new URLSearchParams({ openid_configuration: `${issuer}/.well-known/openid-configuration`, registration_token: "invited" })}`),
  "/course"(query) {
    const hint = query.get("item");
    const target = hint === "choose" ? tool[TOOL].messages[0].target_link_uri : links[hint].url;
    const login = { iss: issuer, client_id: tool.client_id, login_hint: query.get("user"), lti_message_hint: hint, target_link_uri: target };
    return framing(`${tool.initiate_login_uri}?${new URLSearchParams(login)}`);
  },
  async "/chosen"(query, request) {
    links.push(...(await chosen(new URLSearchParams(await text(request)).get("JWT")))[`${SPEC}lti-dl/claim/content_items`]);
    return `<p id=added>${links.map((link) => `${link.title}: ${link.lineItem?.scoreMaximum ?? 0}`).join(", ")}</p>`;
  },
  async "/item/scores"(query, request) {
    const token = await provider.ClientCredentials.find(request.headers.authorization.slice("Bearer ".length));
    if (token.scope !== SCORE) throw new Error("Wrong scope");
    scores.push(JSON.parse(await text(request)));
    return "";
  },
  "/gradebook": () => `<p id=grades>${scores.map((it) => `${it.userId} ${it.scoreGiven}/${it.scoreMaximum}`).at(-1) ?? "none"}</p>`,
};

const callback = provider.callback();
server.on("request", async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, issuer);
  if (pathname.startsWith("/interaction/")) {
    const { params } = await provider.interactionDetails(request, response);
    return provider.interactionFinished(request, response, { login: { accountId: params.login_hint } });
  }
  if (!pages[pathname]) return callback(request, response);
  const html = await pages[pathname](searchParams, request);
  return response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(html);
});
console.log(`ready ${issuer} https://127.0.0.1:${front.address().port}`);
