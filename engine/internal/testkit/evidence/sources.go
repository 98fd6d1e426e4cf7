package evidence

// The worked designs that Spanwise is compared with.
const (
	Eren        Source = "26 m Type IV overpass in three codes (K. Eren, 2020)"
	Gebre       Source = "17.5 m reinforced concrete T-girder bridge (A. Gebre and Y. Gebre, 2020)"
	Barker      Source = "30.48 m NU 1350 girder (Barker and Puckett, example 7.10.4)"
	Barr        Source = "Forensic Testing of a Double Tee Bridge (Barr, Halling and Pettigrew, CAIT-UTC-044, 2014)"
	Johannesson Source = "170 m bridge over Þorskafjörður (J. H. Jóhannesson, Lund TVBK-5185, 2010)"
	Independent Source = "Results of an independent program (not published)"
)
