package orbitlab.platform.web;

import orbitlab.platform.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows of a field, except the text in it.
 *
 * @param namesUnit whether the text has a unit of its own, for which the one beside the field steps aside
 * @param understood what the text was read as, where that is not plain
 */
public record ShownField(
        String name,
        Message label,
        Form.@Nullable Caption caption,
        boolean namesUnit,
        @Nullable Refusal refusal,
        @Nullable Message understood) {}
