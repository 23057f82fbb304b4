package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import lexstep.device.DeviceReport;
import lexstep.device.DeviceReport.Found;
import lexstep.hardware.Devices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lexstep devices}: lists the devices that can run the kernels, with the result of a self-test on each. */
@Command(
        name = "devices",
        sortOptions = false,
        description = {
            "List the devices that can run the kernels, and test each.",
            "For each: whether it is usable or why not, its memory, the largest graph that fits, and the result of a"
                    + " self-test against known answers. Paste the output into any report about a GPU."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  lexstep devices", "  lexstep devices --json"})
final class DevicesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Print one line of JSON for each device.")
    private boolean json;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        for (DeviceReport report : Devices.survey()) {
            if (json) {
                JsonLines.print(out, fields -> write(fields, report));
            } else {
                print(out, report);
            }
        }
    }

    private static void print(PrintWriter out, DeviceReport report) {
        String state = report.chosenByAuto() ? "usable, and chosen by auto" : report.usable() ? "usable" : "not usable";
        out.print(id(report) + ": " + state + "\n");
        out.print("  " + report.detail() + "\n");
        report.found().ifPresent(found -> {
            out.print("  name       " + found.name() + "\n");
            out.print("  driver     " + found.driver() + "\n");
            out.print("  memory     " + found.capacity() + "\n");
            out.print("  self-test  " + selfTest(found) + "\n");
        });
        if (report.offered().size() > 1) {
            out.print("  To pick one of these, set LEXSTEP_OPENCL_DEVICE to a part of its name:\n");
            report.offered().forEach(device -> out.print("    " + device.summary() + "\n"));
        }
    }

    private static void write(JsonGenerator fields, DeviceReport report) throws IOException {
        Optional<Found> found = report.found();
        fields.writeStringField("device", id(report));
        fields.writeBooleanField("usable", report.usable());
        fields.writeStringField("detail", report.detail());
        fields.writeBooleanField("auto", report.chosenByAuto());
        fields.writeStringField("name", found.map(Found::name).orElse(null));
        fields.writeStringField("driver", found.map(Found::driver).orElse(null));
        fields.writeObjectField("memory", found.map(Found::memory).orElse(null));
        fields.writeObjectField("largest_n", found.map(Found::largestN).orElse(null));
        fields.writeStringField("self_test", found.map(DevicesCommand::selfTest).orElse(null));
        fields.writeArrayFieldStart("offered");
        for (DeviceReport.Offered device : report.offered()) {
            fields.writeString(device.label());
        }
        fields.writeEndArray();
    }

    private static String id(DeviceReport report) {
        return report.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String selfTest(Found found) {
        return found.passedSelfTest() ? "passed" : "failed";
    }
}
