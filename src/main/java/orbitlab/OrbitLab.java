package orbitlab;

import orbitlab.kit.page.PageList;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.store.Backups;
import orbitlab.tools.explore.ExplorePage;
import orbitlab.tools.fit.FitPage;
import orbitlab.tools.hop.HopPage;
import orbitlab.tools.launchvelocity.LaunchVelocityPage;
import orbitlab.tools.launchwindows.LaunchWindowsPage;
import orbitlab.tools.projectile.ProjectilePage;
import orbitlab.tools.rendezvous.MissionPage;
import orbitlab.tools.rendezvous.RendezvousPage;
import orbitlab.tools.threepoints.ThreePointsPage;
import orbitlab.tools.uncertainty.UncertaintyPage;
import orbitlab.tools.vectors.VectorsPage;
import picocli.CommandLine;

/** The program: reads the flags, loads the content, and serves the route table. */
public final class OrbitLab {
    /** Every page with a form and a figure, in the order of Investigate. A new page is one more line here. */
    static final PageList PAGES = new PageList(
            ExplorePage.PAGE,
            LaunchVelocityPage.PAGE,
            ProjectilePage.PAGE,
            HopPage.PAGE,
            ThreePointsPage.PAGE,
            FitPage.PAGE,
            UncertaintyPage.PAGE,
            VectorsPage.PAGE,
            MissionPage.PAGE,
            RendezvousPage.PAGE,
            LaunchWindowsPage.PAGE);

    private OrbitLab() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        var flags = new Flags();
        var commandLine =
                new CommandLine(flags).setExpandAtFiles(false).setDefaultValueProvider(Flags::fromEnvironment);
        try {
            commandLine.parseArgs(arguments);
            if (flags.help) {
                commandLine.usage(System.out);
            } else if (flags.check().isPresent()) {
                new ContentCommands(flags).check();
            } else if (flags.translate().isPresent()) {
                new ContentCommands(flags).translate();
            } else if (flags.backup().isPresent() && flags.restore().isPresent()) {
                throw new IllegalArgumentException("Give either --backup or --restore, and not both.");
            } else if (flags.backup().isPresent()) {
                backUp(flags);
            } else if (flags.restore().isPresent()) {
                restore(flags);
            } else {
                new ServeCommand(flags).run();
            }
        } catch (CommandLine.ParameterException | IllegalArgumentException e) {
            exit(
                    2,
                    withoutPasswords(String.valueOf(e.getMessage()))
                            + "\nRun it with --help to see the flags, and the environment variables that stand in for them.");
        }
    }

    private static void backUp(Flags flags) {
        try (ClassConfig classConfig = flags.classConfig()) {
            print(classConfig.database().location());
            new Backups(classConfig.database()).write(flags.backup().orElseThrow());
            System.out.println("The classes are copied to " + flags.backup().orElseThrow() + ".");
        } catch (Refusal refusal) {
            exit(1, refusal.detail().in(Messages.ENGLISH));
        }
    }

    private static void restore(Flags flags) {
        try (ClassConfig classConfig = flags.classConfig()) {
            int classes =
                    new Backups(classConfig.database()).restore(flags.restore().orElseThrow());
            System.out.println("The backup is restored. Classes in it: " + classes);
            print(classConfig.database().location());
        } catch (Refusal refusal) {
            exit(1, refusal.detail().in(Messages.ENGLISH));
        }
    }

    /** The complaint about a misspelt flag quotes its value. */
    private static String withoutPasswords(String text) {
        return text.replaceAll("(?i)(password=)[^&\\s']*", "$1…").replaceAll("(://[^/:@\\s]*:)[^@\\s]*@", "$1…@");
    }

    static void print(Message message) {
        System.out.println(message.in(Messages.ENGLISH));
    }

    static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}
