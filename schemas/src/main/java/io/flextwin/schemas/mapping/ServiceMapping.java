package io.flextwin.schemas.mapping;

import io.flextwin.core.protection.Design;
import io.flextwin.core.protection.Lightpath;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.protection.Service;

/** Protected services and designs. */
public final class ServiceMapping {
    private ServiceMapping() {}

    static io.flextwin.avro.Protection encode(Protection protection) {
        return new io.flextwin.avro.Protection(
                Enums.as(io.flextwin.avro.Scheme.class, protection.scheme()), protection.beta());
    }

    static Protection decode(io.flextwin.avro.Protection protection) {
        return new Protection(Enums.as(Protection.Scheme.class, protection.getScheme()), protection.getBeta());
    }

    public static io.flextwin.avro.Service encodeService(Service service) {
        return new io.flextwin.avro.Service(
                service.id(),
                service.source(),
                service.destination(),
                service.gbps(),
                encode(service.protection()),
                service.flows().stream()
                        .map(flow -> new io.flextwin.avro.Flow(flow.gbps(), flow.lightpaths()))
                        .toList());
    }

    public static Service decodeService(io.flextwin.avro.Service service) {
        return new Service(
                service.getId(),
                service.getSource(),
                service.getDestination(),
                service.getGbps(),
                decode(service.getProtection()),
                service.getFlows().stream()
                        .map(flow -> new Service.Flow(flow.getGbps(), flow.getLightpaths()))
                        .toList());
    }

    static io.flextwin.avro.LoadDesign encodeDesign(Design design) {
        return new io.flextwin.avro.LoadDesign(
                design.lightpaths().stream()
                        .map(path -> new io.flextwin.avro.Lightpath(
                                path.id(),
                                NetworkMapping.encode(path.placement()),
                                NetworkMapping.encode(path.modulation())))
                        .toList(),
                design.services().stream().map(ServiceMapping::encodeService).toList());
    }

    static Design decodeDesign(io.flextwin.avro.LoadDesign design) {
        return new Design(
                design.getLightpaths().stream()
                        .map(path -> new Lightpath(
                                path.getId(),
                                NetworkMapping.decode(path.getPlacement()),
                                NetworkMapping.decode(path.getModulation())))
                        .toList(),
                design.getServices().stream().map(ServiceMapping::decodeService).toList());
    }
}
