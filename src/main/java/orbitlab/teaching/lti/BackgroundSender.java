package orbitlab.teaching.lti;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.ScoreOutbox;
import orbitlab.teaching.classes.store.Secrets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends scores and fetches rosters, one call at a time. Where several copies of the server run, a lease in the store lets one of them do it. */
public final class BackgroundSender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundSender.class);

    /** It is renewed before each call, and outlasts the longest. After a crash, it is all that the next sender waits for. */
    private static final Duration LEASE = PlatformHttp.LONGEST_CALL.plusSeconds(4);

    private static final Duration LONGEST_PLATFORM_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_SCORE_PAUSE = Duration.ofMinutes(30);

    /** After this many scores, the next platform has its turn. */
    private static final int BATCH = 200;

    private final String name = Secrets.make();
    private final ClassServices classes;
    private final PlatformRepository platforms;
    private final LinkedCourseRepository courses;
    private final ScoreOutbox outbox;
    private final PlatformServices services;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(work -> {
        var thread = new Thread(work, "lti-sender");
        thread.setDaemon(true);
        return thread;
    });

    BackgroundSender(ClassServices classes, PlatformHttp http, ToolKeys keys) {
        this.classes = classes;
        platforms = keys.store();
        courses = new LinkedCourseRepository(platforms.database());
        outbox = new ScoreOutbox(platforms.database());
        services = new PlatformServices(http, keys, platform -> {
            if (!platforms.lease(platform.id(), name, LEASE)) {
                throw new Refusal(503, "", Message.EMPTY);
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
    public void start() {
        clock.scheduleWithFixedDelay(this::serveAll, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        clock.shutdown();
        try {
            clock.awaitTermination(LEASE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serveAll() {
        try {
            outbox.platformsWithWork()
                    .forEach(id -> platforms
                            .find(id)
                            .filter(it -> platforms.lease(id, name, LEASE))
                            .ifPresent(this::serve));
        } catch (Refusal storeIsAwayOrLeaseIsLost) {
            // What was due is still due.
        } catch (RuntimeException fault) {
            // A scheduled executor cancels a task that throws.
            LOG.warn("{} at {}", fault.getClass().getName(), fault.getStackTrace()[0]);
        }
    }

    private void serve(LtiPlatform platform) {
        Duration pause = Duration.ZERO;
        try {
            for (int i = 0; i < BATCH && pause.isZero() && !clock.isShutdown(); i++) {
                Optional<ScoreOutbox.Due> due = outbox.next(platform.id());
                if (due.isEmpty()) {
                    break;
                }
                pause = send(platform, due.get());
            }
            courses.dueRosters(platform.id()).stream().findFirst().ifPresent(it -> fetch(platform, it));
        } finally {
            platforms.release(platform.id(), name, pause);
        }
    }

    /** Returns how long the platform should be left alone. */
    private Duration send(LtiPlatform platform, ScoreOutbox.Due due) {
        try {
            int outOf = new CourseRepository(platforms.database())
                    .find(due.classCode())
                    .flatMap(course -> classes.lab(course, due.lab()))
                    .map(Lab::markedCount)
                    .orElse(0);
            if (due.correct().isPresent() && outOf > 0) {
                String lineItem = lineItem(platform, due);
                outbox.sending(due);
                services.sendScore(
                        platform, lineItem, due.subject(), due.correct().getAsInt(), outOf);
            }
            outbox.delivered(due);
            return Duration.ZERO;
        } catch (PlatformServices.Failure failure) {
            Duration doubled = Duration.ofSeconds(1L << Math.min(due.failures(), 20));
            Duration pause = Collections.max(List.of(
                    failure.retryAfter,
                    Collections.min(List.of(doubled, failure.general ? LONGEST_PLATFORM_PAUSE : LONGEST_SCORE_PAUSE))));
            outbox.failed(due, failure.problem, pause);
            platforms.noteProblem(platform, failure.problem);
            return failure.general ? pause : Duration.ZERO;
        }
    }

    private String lineItem(LtiPlatform platform, ScoreOutbox.Due due) {
        LinkedCourseRepository.ResourceLink link =
                due.link().orElseThrow(() -> new PlatformServices.Failure(Message.of("lti.score.no-link")));
        if (!link.lineItem().isEmpty()) {
            return link.lineItem();
        }
        String found = services.lineItemOf(platform, link);
        courses.setLineItem(due.classCode(), link, found);
        return found;
    }

    /** A roster that fails is asked for again at a teacher's next launch. */
    private void fetch(LtiPlatform platform, LinkedCourseRepository.DueRoster roster) {
        try {
            courses.finishRoster(roster.classCode(), services.roster(platform, roster.url()), Message.EMPTY);
        } catch (PlatformServices.Failure failure) {
            courses.finishRoster(roster.classCode(), List.of(), failure.problem);
            platforms.noteProblem(platform, Message.of("lti.roster.failed").then(failure.problem));
        } catch (Refusal classIsFull) {
            courses.finishRoster(roster.classCode(), List.of(), classIsFull.detail());
        }
    }
}
