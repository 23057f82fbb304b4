package lexstep.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.figure.Shape;
import lexstep.figure.web.KeyframeWriter;
import lexstep.lesson.Lesson;
import lexstep.practice.Screen.Place;

/**
 * One student's practice page. The script in the page reports each thing that the student does, and gets back the
 * whole next {@link Screen} as JSON. So the script only paints, and knows nothing of graphs or searches.
 */
public final class Practice {
    /** In a lower picture the list of sets would leave the graph no room, so the browser shrinks one of this height. */
    private static final int MIN_BOARD_HEIGHT = 380;

    private final Workspace workspace;
    private final Board board;
    private final RunActivity run;
    private final EditActivity edit;
    private final List<Activity> activities = new ArrayList<>();
    private final KeyframeWriter keyframes = new KeyframeWriter(new PlainEncoding());
    private Activity current;
    private PictureSpace space;
    private Screen screen = new Screen(keyframes);

    /**
     * Opens a page.
     *
     * @param material what {@link MaterialWriter} wrote
     * @param seed the seed of the random graphs
     * @param size the room for the picture, as "width,height,small", where the last is true on a phone
     */
    public Practice(List<String> material, int seed, String size) {
        Material given = MaterialReader.read(material);
        workspace = new Workspace(given);
        space = PictureSpace.read(size, given.theme());
        board = new Board(() -> space.atLeast(0, MIN_BOARD_HEIGHT), given.aids());
        run = new RunActivity(workspace, board);
        edit = new EditActivity(workspace, () -> space, seed, () -> switchTo(run));
        LectureActivity.Exits exits = new LectureActivity.Exits(this::practise, () -> switchTo(run));
        activities.add(
                new LectureActivity("introduction", "Intro", given.introduction(), workspace.runs(), board, exits));
        Optional<Activity> own = given.lecture()
                .map(lecture -> new LectureActivity("lecture", "Lecture", lecture, workspace.runs(), board, exits));
        own.ifPresent(activities::add);
        activities.addAll(List.of(run, edit, new OrderActivity(workspace, () -> space)));
        current = own.orElse(run);
    }

    /** Goes to the state that an address holds, given as a name, its value, the next name, and so on. */
    public String open(List<String> namesAndValues) {
        Address address = Address.of(namesAndValues);
        return after(() -> {
            if (!address.values().isEmpty()) {
                Activity wanted =
                        address.choice("tab", activities, Activity::id).orElse(run);
                workspace.readFrom(address);
                switchTo(wanted);
                wanted.readFrom(address);
            }
        });
    }

    /** Does what the control with this id does. The id "resize" reports a new size, written as for the constructor. */
    public String act(String id, String value) {
        return after(() -> screen.act(id, value));
    }

    /** Makes a change, and returns the screen that follows. If the change is refused, the screen says why. */
    private String after(Runnable change) {
        String notice = "";
        try {
            change.run();
        } catch (Refusal refusal) {
            notice = String.valueOf(refusal.getMessage());
        }
        screen = new Screen(keyframes);
        screen.on("resize", size -> space = PictureSpace.read(size, space.theme()));
        for (Activity activity : activities) {
            screen.add(
                    Place.TABS,
                    Control.toggle(
                            "tab-" + activity.id(),
                            activity.title(),
                            activity.equals(current),
                            () -> switchTo(activity)));
        }
        current.show(screen);

        Address address = new Address();
        workspace.writeTo(address);
        if (!current.equals(run)) {
            address.put("tab", current.id());
        }
        current.writeTo(address);
        return screen.toJson(current.id(), address, notice);
    }

    private void switchTo(Activity activity) {
        current = activity;
        board.forget();
    }

    private void practise(Lesson lesson, int step) {
        edit.rememberForUndo();
        workspace.adopt(lesson);
        run.goTo(step);
        switchTo(run);
    }

    /** The page has all fonts already, and turns a raster's pixels into a picture itself. */
    private static final class PlainEncoding implements KeyframeWriter.Encoding {
        @Override
        public Object number(double value) {
            return value;
        }

        @Override
        public String fontClass(Shape.Text text) {
            return KeyframeWriter.classOf(text.font().face());
        }

        @Override
        public Object image(Shape.Raster raster) {
            return List.of(raster.columns(), raster.pixels().toArray());
        }
    }
}
