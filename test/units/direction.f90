! RUN: %verify %s
! RUN: %run %s -w | FileCheck %s
! A conversion is a formula on values, unless the catalogue shows that a size was meant.
implicit none
unit :: second, Hz = 1/second, inch, widget, metre, g
unit :: cm = 2.54*inch
unit :: km = 1000*metre          ! expected-warning {{[reversed-conversion]}} expected-note {{km = metre/1000}}
unit :: MHZ = 1.0e6*hz           ! expected-warning {{1 MHZ is 1e6 Hz}}
unit :: Hours = 60*60*second     ! expected-warning {{[reversed-conversion]}} expected-note {{second/(60*60)}}
unit :: foot = inch/10           ! expected-warning {{1 foot is 10 inch, but the catalogue says 12 inch}}
unit :: mm = metre/1000          ! expected-warning {{[conversion-factor]}} expected-note {{mm = metre*1000}}
unit :: yard = inch/36.01
unit :: crate = 12*widget        ! expected-warning {{[ambiguous-conversion]}} expected-note {{widget/12}}
unit :: box = widget/12, sack = widget*0.5
unit :: kg = 2*second            ! expected-warning {{1 kg is 0.5 second}}
unit :: kmh = 3.6*metre/second   ! expected-warning {{[ambiguous-conversion]}}
unit :: shifted = 2*widget + 1

write (*, *, units='yes') cm(inch(2.0)), km(metre(2500.0)), MHZ(Hz(3.0e6)), hours(second(1800.0))
! CHECK: 5.08 cm 2.5 km 3.0 MHZ 0.5 Hours
write (*, *, units='yes') foot(inch(20.0)), mm(metre(2000.0)), crate(widget(1.0)), shifted(widget(1.0))
! CHECK: 2.0 foot 2.0 mm 12.0 crate 3.0 shifted
end
