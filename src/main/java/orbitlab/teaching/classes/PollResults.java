package orbitlab.teaching.classes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Course.PollStage;
import orbitlab.teaching.classes.store.LectureRepository;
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
        return polls.find(course.poll()).filter(poll -> stage != PollStage.NONE).map(poll -> {
            Map<String, Integer> first = lectures.tally(course, PollStage.FIRST_VOTE);
            boolean again = stage.compareTo(PollStage.SECOND_VOTE) >= 0;
            Map<String, Integer> latest = again ? lectures.tally(course, PollStage.SECOND_VOTE) : first;
            List<Bar> bars = poll.choices().entrySet().stream()
                    .filter(choice -> !stage.takesVotes())
                    .map(choice -> new Bar(
                            choice.getKey(),
                            choice.getValue(),
                            share(first, choice.getKey()),
                            again ? Integer.valueOf(share(latest, choice.getKey())) : null,
                            stage == PollStage.ANSWER && choice.getKey().equals(poll.right())))
                    .toList();
            return new PollResults(poll, stage, bars, total(latest));
        });
    }

    public Message instruction() {
        return Message.of("classes.poll." + stage.slug());
    }

    /** The words on the teacher's button. */
    public Message nextStep() {
        return Message.of("classes.poll." + stage.slug() + ".next");
    }

    private static int share(Map<String, Integer> tally, String letter) {
        return (int) Math.round(100.0 * tally.getOrDefault(letter, 0) / Math.max(1, total(tally)));
    }

    private static int total(Map<String, Integer> tally) {
        return tally.values().stream().mapToInt(it -> it).sum();
    }
}
