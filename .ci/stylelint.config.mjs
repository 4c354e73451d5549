export default {
  plugins: ["stylelint-browser-compat"],
  rules: {
    "plugin/browser-compat": [
      true,
      {
        allow: {
          partialImplementation: true,
          // A browser without one of these shows the page as well, only a little plainer.
          features: [
            "at-rules.media.forced-colors",
            "at-rules.page",
            "at-rules.page.size",
            "properties.accent-color",
            "properties.forced-color-adjust",
            "properties.resize",
            "properties.text-size-adjust",
            "selectors.backdrop",
            "selectors.focus-visible",
          ],
        },
      },
    ],
  },
};
