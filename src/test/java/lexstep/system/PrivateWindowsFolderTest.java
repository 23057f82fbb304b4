package lexstep.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PrivateWindowsFolderTest {
    @Test
    void anyPermissionBeyondReadingCountsAsWriting() {
        UserPrincipal reader = () -> "reader";
        UserPrincipal deleter = () -> "deleter";
        UserPrincipal manager = () -> "manager";
        assertThat(PrivateWindowsFolder.writers(List.of(
                        allow(reader, AclEntryPermission.READ_DATA, AclEntryPermission.EXECUTE),
                        allow(deleter, AclEntryPermission.READ_DATA, AclEntryPermission.DELETE_CHILD),
                        allow(manager, AclEntryPermission.WRITE_ACL))))
                .containsExactlyInAnyOrder(deleter, manager);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void theFolderIsUsedAgainUntilOthersMayWriteToIt(@TempDir Path parent) throws IOException {
        Path folder = PrivateWindowsFolder.findOrMakeIn(parent).orElseThrow();
        assertThat(PrivateWindowsFolder.findOrMakeIn(parent)).contains(folder);

        UserPrincipal everyone =
                parent.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("Everyone");
        AclFileAttributeView view = Files.getFileAttributeView(folder, AclFileAttributeView.class);
        List<AclEntry> opened = new ArrayList<>(view.getAcl());
        opened.add(allow(everyone, AclEntryPermission.WRITE_DATA));
        view.setAcl(opened);
        assertThat(PrivateWindowsFolder.findOrMakeIn(parent).orElseThrow()).isNotEqualTo(folder);
    }

    private static AclEntry allow(UserPrincipal who, AclEntryPermission... permissions) {
        return AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(who)
                .setPermissions(permissions)
                .build();
    }
}
