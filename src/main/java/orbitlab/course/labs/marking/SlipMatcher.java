package orbitlab.course.labs.marking;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.SlipCandidate.Likelihood;

/**
 * Finds the candidate slips that match a typed number. With hundreds of possible slips some will fit by luck, so one is
 * named only if a number picked at random nearby would seldom fit a slip as likely as it, as closely.
 */
record SlipMatcher(List<SlipCandidate> candidates) {
    /** The greatest chance of a lucky fit at which a slip is still named. */
    private static final double LUCK = 0.04;

    private static final double RARE_LUCK = 0.015;

    /** The share of that which is allowed to a slip that does not give the very digits that were typed. */
    private static final double INEXACT = 0.3;

    /** "Nearby" is within this share of the typed number, either way. */
    private static final double NEARBY = 0.45;

    /** How far a slip's number may be from the typed digits, since the student rounded on the way. */
    private static final double SLACK = 4e-4;

    private static final double LISTED_SLACK = 1e-3;

    /** The likeliest candidate that fits, and a second only if that is as likely and truly another slip. */
    List<SlipCandidate> identify(TypedNumber typed) {
        List<SlipCandidate> fitting = candidates.stream()
                .filter(it -> typed.fits(it.value(), it.likelihood().isPhysical() ? LISTED_SLACK : SLACK))
                .filter(it -> luck(it, typed)
                        <= (it.likelihood() == Likelihood.RARE ? RARE_LUCK : LUCK)
                                * (typed.fits(it.value(), 0) ? 1 : INEXACT))
                .sorted(Comparator.comparing((SlipCandidate it) -> it.likelihood() != Likelihood.LISTED)
                        .thenComparing(it -> !it.likelihood().isPhysical())
                        .thenComparing(it -> !typed.fits(it.value(), 0))
                        .thenComparing(SlipCandidate::likelihood))
                .toList();
        if (fitting.isEmpty()) {
            return fitting;
        }
        SlipCandidate best = fitting.get(0);
        return Stream.concat(
                        Stream.of(best),
                        fitting.stream().filter(it -> isRival(it, best, typed)).limit(1))
                .toList();
    }

    private double luck(SlipCandidate candidate, TypedNumber typed) {
        double gap = typed.gap(candidate.value());
        double reach = NEARBY * typed.size();
        // A slip that gives a round number exactly cannot be typed with more digits.
        boolean exact = gap <= 1e-9 * typed.size();
        double width = exact ? Math.min(typed.step(), 1e-3 * typed.size()) : Math.max(typed.step(), 2 * gap);
        long rivals = candidates.stream()
                .filter(it -> it.likelihood().compareTo(candidate.likelihood()) <= 0 && typed.gap(it.value()) <= reach)
                .mapToLong(it -> Math.round(typed.gap(it.value()) * Math.signum(it.value() - typed.value()) / width))
                .distinct()
                .count();
        return reach == 0 ? (candidate.likelihood().isPhysical() ? 0 : 1) : Math.max(1, rivals) * width / (2 * reach);
    }

    private static boolean isRival(SlipCandidate other, SlipCandidate best, TypedNumber typed) {
        if (other.name().equals(best.name()) || (typed.fits(best.value(), 0) && !typed.fits(other.value(), 0))) {
            return false;
        }
        boolean sameNumber = Math.abs(other.value() - best.value()) <= 1e-9 * typed.size();
        if (!sameNumber) {
            return other.likelihood() == best.likelihood();
        }
        // Two candidates with the same value are usually one slip, described in two ways. The exception is a wrong
        // formula that happens to give another true quantity.
        return !best.likelihood().isPhysical()
                && other.ofFormula() != best.ofFormula()
                && other.likelihood().compareTo(best.likelihood().less()) <= 0
                && Stream.of(best, other)
                        .noneMatch(it -> List.of("symbol", "unfinished", "term").contains(it.name()));
    }
}
