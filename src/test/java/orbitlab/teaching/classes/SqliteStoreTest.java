package orbitlab.teaching.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.TEACHER_KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.util.List;
import java.util.Properties;
import orbitlab.teaching.classes.store.Backups;
import orbitlab.teaching.classes.store.Database;
import orbitlab.testing.Visitor;
import orbitlab.units.Figures;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends CourseContract {
    @TempDir
    Path folder;

    @Override
    ClassConfig open(String key) {
        return ClassConfig.of(folder, "", key, false);
    }

    @Override
    void loadVersion1() throws IOException {
        Files.copy(
                FIXTURES.resolve("version-1-course.sqlite"),
                folder.resolve(Database.FILE),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    void execute(String statement) {
        Jdbi.create("jdbc:sqlite:" + folder.resolve(Database.FILE)).useHandle(sql -> sql.execute(statement));
    }

    @Override
    List<String> blockHistory() {
        return List.of(
                "CREATE TRIGGER blocked BEFORE INSERT ON flyway_schema_history BEGIN SELECT RAISE(ABORT, 'no'); END",
                "DROP TRIGGER blocked");
    }

    @Test
    void aFileIsCopiedAsideBeforeItIsMigrated() throws IOException {
        serveCopyOf("version-1-course.sqlite");
        teacher.get("/classes");
        Path copy = folder.resolve("orbit-lab.version-1.sqlite");
        assertThat(Jdbi.create("jdbc:sqlite:" + copy)
                        .<String, RuntimeException>withHandle(sql -> sql.select("SELECT labs FROM class")
                                .mapTo(String.class)
                                .one()))
                .isEqualTo("hohmann geo-intercept");
    }

    @Test
    void aNewerFileIsNotChangedByOneByte() throws IOException {
        classConfig
                .database()
                .write(sql -> sql.execute("UPDATE flyway_schema_history SET version = '2000' WHERE version = '2'"));
        stop();
        byte[] before = Files.readAllBytes(folder.resolve(Database.FILE));
        serve(TEACHER_KEY);
        assertThat(teacher.get("/classes").html().select("#trouble").text()).contains("newer version");
        assertThat(folder.resolve(Database.FILE)).hasBinaryContent(before);
    }

    @Test
    void aDeletedNameIsInNoFileOnceTheLastReaderHasLeft() throws Exception {
        anyone.join(code, "Unmistakable");
        try (Connection reader = Jdbi.create("jdbc:sqlite:" + folder.resolve(Database.FILE))
                .open()
                .getConnection()) {
            reader.setAutoCommit(false);
            reader.createStatement().executeQuery("SELECT * FROM student").next();
            assertThat(teacher.submit(
                                    "/classes/" + code + "/delete",
                                    "proof",
                                    teacher.csrfTokenOn("/classes/" + code + "/settings"),
                                    "confirm",
                                    code)
                            .status())
                    .isEqualTo(302);
            assertThat(anyFileHolds("Unmistakable")).isTrue();
        }
        for (int i = 0; i < 300 && anyFileHolds("Unmistakable"); i++) {
            Thread.sleep(100);
        }
        assertThat(anyFileHolds("Unmistakable")).isFalse();
    }

    private boolean anyFileHolds(String name) throws IOException {
        for (String ending : List.of("", "-wal")) {
            if (new String(Files.readAllBytes(folder.resolve(Database.FILE + ending)), UTF_8).contains(name)) {
                return true;
            }
        }
        return false;
    }

    @Test
    void aBackupIsPrivateAndAMissingFolderIsNamed() throws IOException {
        var backups = new Backups(classConfig.database());
        backups.write(folder.resolve("copy"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("copy"))))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> backups.write(folder.resolve("missing/copy")))
                .hasMessageContaining(folder.resolve("missing") + " does not exist");
    }

    /** Never make this file again. Each later version of the tables adds a file of its own beside it. */
    @Test
    void theFirstVersionsDatabaseOpensWhole() throws IOException {
        serveCopyOf("version-1.sqlite");
        String kept =
                teacher.get("/classes").html().expectFirst(".class-list a").attr("href");
        assertThat(teacher.get(kept + "/grades.csv").csv())
                .map(it -> it.get(0) + " " + it.get("first try") + " " + it.get("final") + " "
                        + it.get("solutions shown") + " " + it.get("hohmann ownWords"))
                .containsExactly("Ana 0 1 1 They share p.", "Bo 0 0 0 ");
        assertThat(teacher.get(kept + "/attempts.csv").csv()).hasSize(3);
    }

    /** Before the upgrade, three students left out the 2 of p, and two of them gave the whole period as the time. */
    @Test
    void aSlipFromBeforeTheUpgradeAndTheSameOneAfterItAreCountedAsOne() throws IOException {
        serveCopyOf("version-1-course.sqlite");
        Properties secrets = version1Secrets();
        code = secrets.getProperty("code");
        Visitor newcomer = student("Femi");
        double halfAxis = (radii(7).get(0) + radii(7).get(1)) / 2;
        double period = 2 * Math.PI * Math.sqrt(Math.pow(halfAxis, 3) / 398_600.4418);
        newcomer.answer(code, "p", Figures.typed(halfWidth(7) / 2, 6), "1");
        newcomer.answer(code, "p", Figures.typed(halfWidth(7), 6), "2");
        newcomer.answer(code, "time", Figures.typed(period, 6) + " s", "3");
        anyone.bearing(secrets.getProperty("amara")).answer(code, "p", Figures.typed(halfWidth(1) / 2, 5), "again");
        for (int visit = 0; visit < 2; visit++) {
            assertThat(teacher.get("/classes/" + code)
                            .html()
                            .select("#q-p .slips li > span, #q-time .slips li > span")
                            .eachText())
                    .containsExactly("4 of 4: A factor was left out: 2.", "3 of 3: That is the whole period.");
        }
    }

    /** Stored ids never change, or a class's counts would split at an upgrade. */
    @Test
    void aSlipIsStoredUnderAnIdThatComesFromItsFormula() {
        student("Ana").answer(code, "p", Figures.typed(halfWidth(1) / 2, 6), "1");
        String stored = classConfig
                .database()
                .read(
                        sql -> sql.select("SELECT slip || ' ' || explanation FROM slip")
                                .mapTo(String.class)
                                .one(),
                        "");
        assertThat(stored)
                .isEqualTo("factor:" + Integer.toHexString("factor 2".hashCode())
                        + " [\"labs.mutation.factor\",[\"=mathematics\",\"2\"]]");
    }

    private void serveCopyOf(String file) throws IOException {
        stop();
        Files.copy(FIXTURES.resolve(file), folder.resolve(Database.FILE), StandardCopyOption.REPLACE_EXISTING);
        serve(TEACHER_KEY);
    }

    @Test
    void aFolderThatCannotBeWrittenIsExplained() throws IOException {
        stop();
        folder = Files.writeString(folder.resolve("a-file"), "").resolve("below");
        serve(TEACHER_KEY);
        Visitor.Reply page = teacher.submit(
                "/classes", "proof", teacher.csrfTokenOn("/classes"), "name", "Kept", "lab.hohmann", "on");
        assertThat(page.status()).isEqualTo(503);
        assertThat(page.html().select("#trouble").text()).contains("cannot write", "--data");
        assertThat(page.html().select("#name").val()).isEqualTo("Kept");
        assertThat(site.get("/labs/hohmann").status()).isEqualTo(200);
    }
}
