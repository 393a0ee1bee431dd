// A generated class derives from ours, so a compliant assembly can only have one if this is compliant too.
[assembly: CLSCompliant(true)]
