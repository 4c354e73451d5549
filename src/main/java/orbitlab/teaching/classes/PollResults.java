package orbitlab.teaching.classes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Course.PollStage;
import orbitlab.teaching.classes.store.LectureRepository;
import orbitlab.teaching.classes.store.PollRepository;
import org.jspecify.annotations.Nullable;

/**
 * A poll as it stands.
 *
 * @param bars one for each choice; none while a vote is open, so that nobody follows the crowd
 * @param votes how many have voted in the latest round
 */
record PollResults(Polls.Poll poll, PollStage stage, List<Bar> bars, int votes) {
    /**
     * The share of the votes that one choice got, in per cent.
     *
     * @param second null until the second vote is shown
     */
    record Bar(
            String letter,
            Message text,
            int first,
            @Nullable Integer second,
            boolean right) {}

    static Optional<PollResults> of(Course course, Polls polls, LectureRepository lectures) {
        PollStage stage = course.pollStage();
        if (stage == PollStage.NONE) {
            return Optional.empty();
        }
        return polls.find(course, course.poll()).map(poll -> {
            boolean again = stage.compareTo(PollStage.SECOND_VOTE) >= 0;
            return of(
                    poll,
                    stage,
                    lectures.tally(course, PollStage.FIRST_VOTE),
                    again ? lectures.tally(course, PollStage.SECOND_VOTE) : null);
        });
    }

    /** The polls that have ended, the latest first. One whose lab has been deleted is left out. */
    static List<PollResults> finished(Course course, Polls polls, List<PollRepository.FinishedVote> votes) {
        return votes.stream()
                .collect(Collectors.groupingBy(
                        PollRepository.FinishedVote::ended, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(one -> {
                    Map<String, Integer> second = tally(one, PollStage.SECOND_VOTE);
                    return polls
                            .find(course, one.get(0).poll())
                            .map(poll -> of(
                                    poll,
                                    PollStage.ANSWER,
                                    tally(one, PollStage.FIRST_VOTE),
                                    second.isEmpty() ? null : second))
                            .stream();
                })
                .toList();
    }

    public Message instruction() {
        boolean noOrbit = stage == PollStage.ANSWER && poll.address().isEmpty();
        return Message.of(noOrbit ? "classes.poll.answer.own" : "classes.poll." + stage.slug());
    }

    /** Whether the poll has no more to show. */
    public boolean isAtItsEnd() {
        return stage == PollStage.ANSWER
                || (stage == PollStage.SECOND_BARS && poll.right().isEmpty());
    }

    /** The words on the teacher's button. */
    public Message nextStep() {
        if (isAtItsEnd()) {
            return Message.of("classes.poll.answer.next");
        }
        boolean noOrbit = stage == PollStage.SECOND_BARS && poll.address().isEmpty();
        return Message.of(noOrbit ? "classes.poll.second-bars.own" : "classes.poll." + stage.slug() + ".next");
    }

    /** @param second null if there has been no second vote */
    private static PollResults of(
            Polls.Poll poll, PollStage stage, Map<String, Integer> first, @Nullable Map<String, Integer> second) {
        List<Bar> bars = poll.choices().entrySet().stream()
                .filter(choice -> !stage.takesVotes())
                .map(choice -> new Bar(
                        choice.getKey(),
                        choice.getValue(),
                        share(first, choice.getKey()),
                        second == null ? null : Integer.valueOf(share(second, choice.getKey())),
                        stage == PollStage.ANSWER && choice.getKey().equals(poll.right())))
                .toList();
        return new PollResults(poll, stage, bars, total(second == null ? first : second));
    }

    private static Map<String, Integer> tally(List<PollRepository.FinishedVote> votes, PollStage stage) {
        return votes.stream()
                .filter(it -> it.stage() == stage)
                .collect(Collectors.toMap(
                        PollRepository.FinishedVote::choice, PollRepository.FinishedVote::votes, Integer::sum));
    }

    private static int share(Map<String, Integer> tally, String letter) {
        return (int) Math.round(100.0 * tally.getOrDefault(letter, 0) / Math.max(1, total(tally)));
    }

    private static int total(Map<String, Integer> tally) {
        return tally.values().stream().mapToInt(it -> it).sum();
    }
}
