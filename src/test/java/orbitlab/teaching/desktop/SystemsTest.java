package orbitlab.teaching.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What desktop mode does on each system, by that system's own conventions. */
class SystemsTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,HOME,/h,/h/.local/share/orbit-lab",
        "Linux,XDG_DATA_HOME,/x,/x/orbit-lab",
        "Linux,XDG_DATA_HOME,relative,/user/.local/share/orbit-lab",
        "Mac OS X,HOME,/h,/h/Library/Application Support/Orbit Lab",
        "Windows 11,LOCALAPPDATA,/local,/local/Orbit Lab"
    })
    void theDataIsInTheUsersOwnFolder(String system, String variable, String value, Path folder) {
        assertThat(UserFolder.find(system, Map.of(variable, value), "/user")).isEqualTo(folder);
    }

    @Test
    void theBrowsersThatTheUserNamesComeBeforeTheSystems() {
        assertThat(WebBrowser.commands("Linux", "one --url=%s:two", "U"))
                .containsExactly(List.of("one", "--url=U"), List.of("two", "U"), List.of("xdg-open", "U"));
        assertThat(WebBrowser.commands("Mac OS X", "", "U")).containsExactly(List.of("open", "U"));
    }
}
