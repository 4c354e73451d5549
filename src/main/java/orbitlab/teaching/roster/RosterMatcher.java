package orbitlab.teaching.roster;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which students of a new roster are in a class already. Each is matched at most once. */
public final class RosterMatcher {
    private final List<Person> listed;
    private final List<Person> known;
    private final Map<Integer, Integer> matches = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    private RosterMatcher(List<Person> listed, List<Person> known) {
        this.listed = listed;
        this.known = known;
    }

    /** For the place of each listed person who is known, their place among the known. */
    public static Map<Integer, Integer> match(List<Person> listed, List<Person> known) {
        var matcher = new RosterMatcher(listed, known);
        BiPredicate<Person, Person> sameIds = (one, other) -> one.sharesIdentifier(other) && !one.hasOtherNumber(other);
        matcher.pair(NameKeys::loose, Person::sharesIdentifier);
        matcher.pair(name -> "", sameIds);
        matcher.pair(NameKeys::exact, (one, other) -> !one.hasOtherNumber(other) && !one.hasOtherAddress(other));
        matcher.pair(NameKeys::loose, (one, other) -> !one.hasOtherNumber(other) && !one.hasOtherAddress(other));
        // In a roster that has been imported before, a known name with a new address is the same person. In another, it
        // is a namesake.
        if (!matcher.matches.isEmpty()) {
            matcher.pair(NameKeys::loose, (one, other) -> !one.hasOtherNumber(other));
        }
        return matcher.matches;
    }

    /** One list, and those of another who are not in it. */
    public static List<Person> union(List<Person> first, List<Person> second) {
        Map<Integer, Integer> matches = match(second, first);
        Stream<Person> added = IntStream.range(0, second.size())
                .filter(place -> !matches.containsKey(place))
                .mapToObj(second::get);
        return Stream.concat(first.stream(), added).toList();
    }

    private void pair(Function<String, Object> nameKey, BiPredicate<Person, Person> same) {
        Map<Object, List<Integer>> byName = IntStream.range(0, known.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> nameKey.apply(known.get(place).name())));
        for (int place = 0; place < listed.size(); place++) {
            Person person = listed.get(place);
            Optional<Integer> found = byName.getOrDefault(nameKey.apply(person.name()), List.of()).stream()
                    .filter(other -> !taken.contains(other) && same.test(person, known.get(other)))
                    .findFirst();
            if (found.isPresent() && matches.putIfAbsent(place, found.get()) == null) {
                taken.add(found.get());
            }
        }
    }
}
