package lexstep.system;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A folder for native libraries, for a Windows user whose own folders have a name that the {@link SystemCodePage} cannot
 * spell. It lies in ProgramData, where every user may add a folder but none may remove another's.
 *
 * <p>Whoever can replace a library can run code as the user. So the folder gets a random name, which nobody can take
 * first, and an access list that names the user alone. Its owner and that list are checked before each use.
 */
public final class PrivateWindowsFolder {
    private static final String PREFIX = "LexStep-";

    private static final Set<AclEntryPermission> HARMLESS_PERMISSIONS = EnumSet.of(
            AclEntryPermission.READ_DATA,
            AclEntryPermission.READ_ATTRIBUTES,
            AclEntryPermission.READ_NAMED_ATTRS,
            AclEntryPermission.READ_ACL,
            AclEntryPermission.EXECUTE,
            AclEntryPermission.SYNCHRONIZE);

    private PrivateWindowsFolder() {}

    /** Returns the folder that an earlier start made, or a new one. There is none on other systems. */
    public static synchronized Optional<Path> findOrMake() {
        String programData = System.getenv("ProgramData");
        if (programData == null || !SystemCodePage.canSpell(programData)) {
            return Optional.empty();
        }
        try {
            return findOrMakeIn(Path.of(programData));
        } catch (IOException | UnsupportedOperationException forbidden) {
            return Optional.empty();
        }
    }

    static Optional<Path> findOrMakeIn(Path parent) throws IOException {
        UserPrincipal user = ownerOfNewFiles();
        // Whoever may change the user's home folder, as the system and the administrators may, is trusted already.
        Set<UserPrincipal> trusted =
                writers(accessListOf(Path.of(System.getProperty("user.home"))).getAcl());
        trusted.add(user);
        try (DirectoryStream<Path> candidates = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path candidate : candidates) {
                if (isPrivate(candidate, user, trusted)) {
                    return Optional.of(candidate);
                }
            }
        }
        List<AclEntry> userAlone = List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                .build());
        Path folder = Files.createTempDirectory(parent, PREFIX, new InitialAccessList(userAlone));
        // Windows may have added what the parent hands down, so the list is set again. Nothing may have got in
        // meanwhile.
        accessListOf(folder).setAcl(userAlone);
        if (isPrivate(folder, user, trusted) && isEmpty(folder)) {
            return Optional.of(folder);
        }
        folder.toFile().delete();
        return Optional.empty();
    }

    /** Returns those whom an access list allows anything more than to read. */
    static Set<UserPrincipal> writers(List<AclEntry> accessList) {
        Set<UserPrincipal> writers = new HashSet<>();
        for (AclEntry entry : accessList) {
            if (entry.type() == AclEntryType.ALLOW && !HARMLESS_PERMISSIONS.containsAll(entry.permissions())) {
                writers.add(entry.principal());
            }
        }
        return writers;
    }

    private static boolean isPrivate(Path folder, UserPrincipal user, Set<UserPrincipal> trusted) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(folder, BasicFileAttributes.class, NOFOLLOW_LINKS);
            // Java reports a junction, which leads to another folder, as both a directory and "other".
            boolean isRealFolder = attributes.isDirectory() && !attributes.isOther();
            AclFileAttributeView view = accessListOf(folder);
            Set<UserPrincipal> writers = writers(view.getAcl());
            // Java shows a missing access list, which lets everybody in, as an empty one. So the user must be named.
            return isRealFolder
                    && view.getOwner().equals(user)
                    && writers.contains(user)
                    && trusted.containsAll(writers);
        } catch (IOException someoneElses) {
            return false;
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            return !entries.iterator().hasNext();
        }
    }

    /** Looking the user up by name could find another account, since a computer and its domain may both have the name. */
    private static UserPrincipal ownerOfNewFiles() throws IOException {
        Path probe = Files.createTempFile("lexstep", ".tmp");
        try {
            return Files.getOwner(probe);
        } finally {
            probe.toFile().delete();
        }
    }

    private static AclFileAttributeView accessListOf(Path folder) throws IOException {
        AclFileAttributeView view = Files.getFileAttributeView(folder, AclFileAttributeView.class, NOFOLLOW_LINKS);
        if (view == null) {
            throw new IOException(folder + " has no access list");
        }
        return view;
    }

    /** The access list that a folder has from the moment of its creation. */
    private record InitialAccessList(List<AclEntry> value) implements FileAttribute<List<AclEntry>> {
        @Override
        public String name() {
            return "acl:acl";
        }
    }
}
