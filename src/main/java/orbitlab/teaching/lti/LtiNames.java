package orbitlab.teaching.lti;

/** The names that the LTI specifications give to claims and scopes. */
final class LtiNames {
    private static final String SPEC = "https://purl.imsglobal.org/spec/";

    static final String CLAIM = SPEC + "lti/claim/";
    static final String DEEP_LINK_CLAIM = SPEC + "lti-dl/claim/";
    static final String GRADES_CLAIM = SPEC + "lti-ags/claim/endpoint";
    static final String ROSTER_CLAIM = SPEC + "lti-nrps/claim/namesroleservice";
    static final String TOOL_CONFIGURATION = SPEC + "lti-tool-configuration";

    static final String SCORE_SCOPE = SPEC + "lti-ags/scope/score";
    static final String ITEMS_SCOPE = SPEC + "lti-ags/scope/lineitem";
    static final String READ_ITEMS_SCOPE = ITEMS_SCOPE + ".readonly";
    static final String ROSTER_SCOPE = SPEC + "lti-nrps/scope/contextmembership.readonly";

    static final String VERSION = "1.3.0";
    static final String RESOURCE_LINK = "LtiResourceLinkRequest";
    static final String DEEP_LINK = "LtiDeepLinkingRequest";

    private LtiNames() {}
}
